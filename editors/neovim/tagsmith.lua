-- Starts tagsmith's language server for its files, and formats them on save.
-- Add "--fix" to the command to make the safe fixes on save too.
local config = { name = "tagsmith", cmd = { "tagsmith", "lsp" }, root_dir = vim.fn.getcwd() }
local timeout = 5000

-- `python -m tools.generate` writes these from the table of languages.
local files = { "*.{js,jsx,mjs,cjs,ts,mts,cts,tsx,es6,jsm,gs,jake,jslib,jspre,njs,pac,sjs,ssjs,wxs,xsjs,xsjslib,tsrx,astro,page,component,html,htm,xhtml,xht,hta,vue,svelte,wml,dx,domex,css,pcss,postcss,wxss,scss,less,json,4dform,4dproject,avsc,geojson,gltf,har,ice,json-tmlanguage,mcmeta,sarif,slnlaunch,tact,tfstate,topojson,webapp,webmanifest,yy,yyp,importmap,jsonc,code-snippets,code-workspace,hujson,sublime-build,sublime-color-scheme,sublime-commands,sublime-completions,sublime-keymap,sublime-macro,sublime-menu,sublime-mousemap,sublime-project,sublime-settings,sublime-theme,sublime-workspace,sublime_metrics,sublime_session,json5,graphql,gql,graphqls,md,markdown,mdown,mdwn,mkd,mkdn,mkdown,livemd,ronn,scd,workbook,mdx,yaml,yml,mir,reek,rviz,sublime-syntax,syntax,yaml-tmlanguage}", "Jakefile", "*.component.html", "*.json.example", "*.tfstate.backup", ".all-contributorsrc", ".arcconfig", ".auto-changelog", ".babelrc", ".c8rc", ".htmlhintrc", ".imgbotconfig", ".jscsrc", ".jshintrc", ".jslintrc", ".nycrc", ".secrets.baseline", ".swcrc", ".tern-config", ".tern-project", ".watchmanconfig", "package.json", "package-lock.json", "composer.json", "README", "contents.lr", "*.yaml.sed", "*.yml.mysql", ".clang-format", ".clang-tidy", ".clangd", ".gemrc", ".releaserc", "CITATION.cff", "glide.lock", "pixi.lock", ".lintstagedrc", ".prettierrc", ".stylelintrc" }
local filetypes = { "javascript", "javascriptreact", "typescript", "typescriptreact", "tsrx", "astro", "visualforce", "html", "vue", "svelte", "wml", "domex", "css", "tailwindcss", "postcss", "scss", "less", "json", "jsonc", "json5", "graphql", "markdown", "mdx", "yaml", "ansible", "dockercompose", "github-actions-workflow", "home-assistant" }
local modes = { tsrx = { "tsrx", "// %s" }, astro = { "astro", "<!-- %s -->" }, page = { "visualforce", "<!-- %s -->" }, component = { "visualforce", "<!-- %s -->" }, vue = { "vue", "<!-- %s -->" }, svelte = { "svelte", "<!-- %s -->" }, wml = { "wml", "<!-- %s -->" }, dx = { "domex", "// %s" }, domex = { "domex", "// %s" }, pcss = { "postcss", "/* %s */" }, postcss = { "postcss", "/* %s */" }, wxss = { "postcss", "/* %s */" }, json5 = { "json5", "// %s" }, graphql = { "graphql", "# %s" }, gql = { "graphql", "# %s" }, graphqls = { "graphql", "# %s" }, mdx = { "mdx", "{/* %s */}" } }

local id

local function attach(buffer)
  if vim.bo[buffer].buftype ~= "" or vim.api.nvim_buf_get_name(buffer) == "" then
    return
  end
  -- Saving will add a final line break. Unless the server is told of it, it adds a second.
  if vim.bo[buffer].fixendofline and not vim.bo[buffer].binary then
    vim.bo[buffer].endofline = true
  end
  if vim.lsp.start then
    id = vim.lsp.start(config, { bufnr = buffer })
  else -- Neovim 0.7
    id = id or vim.lsp.start_client(config)
    if id then
      vim.lsp.buf_attach_client(buffer, id)
    end
  end
end

-- Neovim gives some of these files a type of the same name that is another language.
local mistaken_types = { [""] = true, conf = true, mallard = true, wml = true }

local function set_mode(buffer, path)
  local mode = modes[vim.fn.fnamemodify(path, ":e")]
  if mode and mistaken_types[vim.bo[buffer].filetype] then
    vim.bo[buffer].filetype = mode[1]
    vim.bo[buffer].commentstring = mode[2]
  end
end

-- The server's answer about a buffer, or nil. A save waits for the server to start.
local function ask(buffer, method, params)
  local client = id and vim.lsp.buf_is_attached(buffer, id) and vim.lsp.get_client_by_id(id)
  if not (client and vim.wait(timeout, function() return client.initialized end)) then
    return
  end
  params.textDocument = { uri = vim.uri_from_bufnr(buffer) }
  local response
  if vim.fn.has("nvim-0.11") == 1 then
    response = client:request_sync(method, params, timeout, buffer)
  else
    response = client.request_sync(method, params, timeout, buffer)
  end
  if not response then
    vim.notify("tagsmith did not answer in time", vim.log.levels.WARN)
  end
  return response and response.result, client.offset_encoding
end

-- A buffer holds no line endings, so those in the edits have to become its 'fileformat'.
local function file_format_of(edits)
  local formats = { ["\n"] = "unix", ["\r\n"] = "dos", ["\r"] = "mac" }
  for _, edit in ipairs(edits) do
    local ending = edit.newText:match("\r?\n") or edit.newText:match("\r")
    if ending then
      return formats[ending]
    end
  end
end

local function format(buffer)
  local options = { tabSize = 2, insertSpaces = true } -- the server follows the project's settings
  local edits, encoding = ask(buffer, "textDocument/formatting", { options = options })
  if edits then
    local file_format = file_format_of(edits) or vim.bo[buffer].fileformat
    vim.lsp.util.apply_text_edits(edits, buffer, encoding)
    vim.bo[buffer].fileformat = file_format
  end
end

vim.api.nvim_create_user_command("TagsmithFixAll", function()
  local start = { line = 0, character = 0 }
  local actions, encoding = ask(vim.api.nvim_get_current_buf(), "textDocument/codeAction", {
    range = { start = start, ["end"] = start },
    context = { diagnostics = {}, only = { "source.fixAll.tagsmith" } },
  })
  if actions and actions[1] then
    vim.lsp.util.apply_workspace_edit(actions[1].edit, encoding)
  end
end, {})

vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile", "BufFilePost" }, {
  pattern = files,
  callback = function(event)
    set_mode(event.buf, event.file)
    attach(event.buf)
  end,
})

vim.api.nvim_create_autocmd("FileType", {
  pattern = filetypes,
  callback = function(event)
    attach(event.buf)
  end,
})

-- The server knows a buffer by its name, which `:saveas` and `:file` change.
vim.api.nvim_create_autocmd("BufFilePre", {
  callback = function(event)
    if id and vim.lsp.buf_is_attached(event.buf, id) then
      vim.lsp.buf_detach_client(event.buf, id)
    end
  end,
})

local function is_copy(event) -- as `:w other.js` writes
  return vim.api.nvim_buf_get_name(event.buf) ~= vim.fn.fnamemodify(event.file, ":p")
end

-- `:w a.js` may have only just given the buffer its name.
vim.api.nvim_create_autocmd("BufWritePre", {
  pattern = files,
  callback = function(event)
    if not is_copy(event) then
      attach(event.buf)
    end
  end,
})

vim.api.nvim_create_autocmd("BufWritePre", {
  callback = function(event)
    if not is_copy(event) then
      format(event.buf)
    end
  end,
})
