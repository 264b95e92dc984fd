-- Starts tagsmith's language server for its files, and formats them on save.
local files = { "*.{js,jsx,mjs,cjs,ts,mts,cts,tsx,tsrx,page,component,wml,dx,domex,css}" }
local timeout = 5000
local config = { name = "tagsmith", cmd = { "tagsmith", "lsp" }, root_dir = vim.fn.getcwd() }
local id

vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile" }, {
  pattern = files,
  callback = function(event)
    if vim.lsp.start then
      vim.lsp.start(config, { bufnr = event.buf })
    else -- Neovim 0.7
      id = id or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, id)
    end
  end,
})

vim.api.nvim_create_autocmd("BufWritePre", {
  pattern = files,
  callback = function()
    if vim.lsp.buf.format then
      vim.lsp.buf.format({ name = "tagsmith", timeout_ms = timeout })
    else -- Neovim 0.7
      vim.lsp.buf.formatting_sync(nil, timeout)
    end
  end,
})
