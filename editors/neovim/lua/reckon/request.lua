local compat = require('reckon.compat')

---Sends a request about a buffer, after that buffer's latest changes.
---@param client vim.lsp.Client
---@param bufnr integer
---@param method string
---@param params table
---@param handler fun(err: lsp.ResponseError?, result: any)
---@return function cancel after which the handler is never called
return function(client, bufnr, method, params, handler)
  local wanted = true
  local _, id = compat.call(client, 'request', method, params, function(err, result)
    if wanted then
      wanted = false
      handler(err, result)
    end
  end, bufnr)
  return function()
    if wanted and id and not compat.call(client, 'is_stopped') then
      compat.call(client, 'cancel_request', id)
    end
    wanted = false
  end
end
