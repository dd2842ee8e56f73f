-- Values as virtual text. The old ones stay until the answer to an edit replaces them all at once,
-- so nothing flickers; if that answer is slow they turn into an ellipsis, so nothing stale is read.
local request = require('reckon.request')

local api = vim.api

local M = {}

local PATIENCE_MS = 200
local RETRY_MS = 50
local CONTENT_MODIFIED = -32801

local namespace = api.nvim_create_namespace('reckon.values')

---Rows count from 0, and `last` is the first row after the range.
---@alias reckon.Rows { first: integer, last: integer }

---@class reckon.View
---@field client vim.lsp.Client
---@field bufnr integer
---@field marks table<integer, integer> each extmark's row, by its id
---@field asked reckon.Rows[] the rows that are drawn or on their way
---@field cancels function[] of the requests on their way
---@field outdated table? set while the marks are from an older text; a new table each time
---@field scheduled boolean?

---@type table<integer, reckon.View>
local views = {}

---@param view reckon.View
local function is_live(view)
  return views[view.bufnr] == view and api.nvim_buf_is_loaded(view.bufnr)
end

---@param view reckon.View
---@param labels table<integer, string> by row
local function draw(view, labels)
  api.nvim_buf_clear_namespace(view.bufnr, namespace, 0, -1)
  view.marks = {}
  local rows = api.nvim_buf_line_count(view.bufnr)
  for row, label in pairs(labels) do
    if row < rows then
      local id = api.nvim_buf_set_extmark(view.bufnr, namespace, row, 0, {
        virt_text = { { ' ' }, { label, 'ReckonValue' } },
        hl_mode = 'combine',
        priority = 100, -- before a diagnostic's message
      })
      view.marks[id] = row
    end
  end
end

---@param view reckon.View
local function cancel(view)
  for _, cancel_request in ipairs(view.cancels) do
    cancel_request()
  end
  view.cancels, view.asked = {}, {}
end

---The rows in each window on a buffer.
---@param bufnr integer
---@return reckon.Rows[]
local function visible(bufnr)
  return vim.tbl_map(function(window)
    return { first = vim.fn.line('w0', window) - 1, last = vim.fn.line('w$', window) }
  end, vim.fn.win_findbuf(bufnr))
end

---@param view reckon.View
---@param rows reckon.Rows
local function was_asked(view, rows)
  for _, asked in ipairs(view.asked) do
    if asked.first <= rows.first and rows.last <= asked.last then
      return true
    end
  end
  return false
end

local refresh

---Asks for the rows in view, and a screen either side so that scrolling finds its values there.
---@param view reckon.View
---@param windows reckon.Rows[]
local function ask(view, windows)
  cancel(view)
  local labels, waiting = {}, #windows
  local function receive(err, hints)
    if err and err.code == CONTENT_MODIFIED then
      return vim.defer_fn(function()
        refresh(view)
      end, RETRY_MS)
    end
    for _, hint in ipairs(hints or {}) do
      labels[hint.position.line] = hint.label
    end
    waiting = waiting - 1
    if waiting == 0 and is_live(view) then
      view.outdated = nil
      draw(view, labels)
    end
  end
  for i, shown in ipairs(windows) do
    local rows = { first = math.max(shown.first - vim.o.lines, 0), last = shown.last + vim.o.lines }
    view.asked[i] = rows
    view.cancels[i] = request(view.client, view.bufnr, 'textDocument/inlayHint', {
      textDocument = { uri = vim.uri_from_bufnr(view.bufnr) },
      range = { start = { line = rows.first, character = 0 }, ['end'] = { line = rows.last, character = 0 } },
    }, receive)
  end
end

---Fetches what is in view and missing, once for a whole burst of events.
---@param view reckon.View
local function update(view)
  if view.scheduled then
    return
  end
  view.scheduled = true
  vim.schedule(function()
    view.scheduled = false
    local windows = is_live(view) and visible(view.bufnr) or {}
    for _, rows in ipairs(windows) do
      if not was_asked(view, rows) then
        return ask(view, windows)
      end
    end
  end)
end

---Notes that the values may have changed.
---@param view reckon.View
function refresh(view)
  cancel(view)
  update(view)
  if view.outdated then
    return
  end
  local since = {}
  view.outdated = since
  vim.defer_fn(function()
    if view.outdated == since and is_live(view) then
      local labels = {}
      for _, row in pairs(view.marks) do
        labels[row] = '…'
      end
      draw(view, labels)
    end
  end, PATIENCE_MS)
end

---Drops the marks of deleted rows, which would otherwise slide onto the next one.
---@param view reckon.View
---@param old_end integer the row after the change, before it was made
---@param new_end integer and after
local function follow_edit(view, old_end, new_end)
  for id, row in pairs(view.marks) do
    if row >= old_end then
      view.marks[id] = row + new_end - old_end
    elseif row >= new_end then
      view.marks[id] = nil
      api.nvim_buf_del_extmark(view.bufnr, namespace, id)
    end
  end
end

---@param client vim.lsp.Client
---@param bufnr integer
function M.attach(client, bufnr)
  M.detach(bufnr)
  ---@type reckon.View
  local view = { client = client, bufnr = bufnr, marks = {}, asked = {}, cancels = {} }
  views[bufnr] = view
  api.nvim_buf_attach(bufnr, false, {
    on_lines = function(_, _, _, _, old_end, new_end)
      if not is_live(view) then
        return true
      end
      follow_edit(view, old_end, new_end)
      refresh(view)
    end,
    on_reload = function()
      refresh(view)
    end,
  })
  update(view)
end

---@param bufnr integer
function M.detach(bufnr)
  local view = views[bufnr]
  views[bufnr] = nil
  if view and api.nvim_buf_is_loaded(bufnr) then
    cancel(view)
    draw(view, {})
  end
end

---Removes the values that came from a server that has ended.
---@param client_id integer
function M.forget(client_id)
  for bufnr, view in pairs(views) do
    if view.client.id == client_id then
      M.detach(bufnr)
    end
  end
end

function M.refresh_all()
  vim.tbl_map(refresh, views)
end

api.nvim_create_autocmd({ 'BufWinEnter', 'WinEnter', 'WinScrolled', 'VimResized', 'CursorMoved' }, {
  group = api.nvim_create_augroup('reckon.values', {}),
  callback = function()
    vim.tbl_map(update, views)
  end,
})

return M
