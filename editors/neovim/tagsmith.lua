-- Starts tagsmith's language server for its files, and formats them on save.
local files = { "*.{js,jsx,mjs,cjs,ts,mts,cts,tsx,es6,jsm,gs,jake,jslib,jspre,njs,pac,sjs,ssjs,wxs,xsjs,xsjslib,tsrx,page,component,html,htm,xhtml,xht,hta,wml,dx,domex,css,pcss,postcss,wxss,scss,less,json,4dform,4dproject,avsc,geojson,gltf,har,ice,json-tmlanguage,mcmeta,sarif,slnlaunch,tact,tfstate,topojson,webapp,webmanifest,yy,yyp,importmap,jsonc,code-snippets,code-workspace,hujson,sublime-build,sublime-color-scheme,sublime-commands,sublime-completions,sublime-keymap,sublime-macro,sublime-menu,sublime-mousemap,sublime-project,sublime-settings,sublime-theme,sublime-workspace,sublime_metrics,sublime_session,json5,graphql,gql,graphqls,md,markdown,mdown,mdwn,mkd,mkdn,mkdown,livemd,ronn,scd,workbook,yaml,yml,mir,reek,rviz,sublime-syntax,syntax,yaml-tmlanguage}", "Jakefile", "*.json.example", "*.tfstate.backup", ".all-contributorsrc", ".arcconfig", ".auto-changelog", ".babelrc", ".c8rc", ".htmlhintrc", ".imgbotconfig", ".jscsrc", ".jshintrc", ".jslintrc", ".nycrc", ".secrets.baseline", ".swcrc", ".tern-config", ".tern-project", ".watchmanconfig", "package.json", "package-lock.json", "composer.json", "README", "contents.lr", "*.yaml.sed", "*.yml.mysql", ".clang-format", ".clang-tidy", ".clangd", ".gemrc", ".releaserc", "CITATION.cff", "glide.lock", "pixi.lock", ".lintstagedrc", ".prettierrc", ".stylelintrc" }
local timeout = 5000
local config = { name = "tagsmith", cmd = { "tagsmith", "lsp" }, root_dir = vim.fn.getcwd() }
local id

local function attach(buffer)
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

local function is_ready()
  local client = id and vim.lsp.get_client_by_id(id)
  return client and client.initialized
end

vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile", "BufFilePost" }, {
  pattern = files,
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

vim.api.nvim_create_autocmd("BufWritePre", {
  pattern = files,
  callback = function(event)
    if vim.api.nvim_buf_get_name(event.buf) ~= vim.fn.fnamemodify(event.file, ":p") then
      return -- `:w other.js` writes a copy
    end
    attach(event.buf) -- `:w a.js` may have only just given the buffer its name
    if not (id and vim.wait(timeout, is_ready)) then
      return
    end
    if vim.lsp.buf.format then
      vim.lsp.buf.format({ name = "tagsmith", timeout_ms = timeout })
    else -- Neovim 0.7
      vim.lsp.buf.formatting_sync(nil, timeout)
    end
  end,
})
