for filetype, extension in pairs(require('reckon.languages')) do
  local any_case = extension:gsub('%a', function(letter)
    return '[' .. letter .. letter:upper() .. ']'
  end)
  vim.filetype.add({ pattern = { ['.*%.' .. any_case] = filetype } })
  if vim.fn.has('nvim-0.8') == 0 then -- where vim.filetype is off by default
    vim.api.nvim_create_autocmd({ 'BufRead', 'BufNewFile' }, {
      pattern = '*.' .. any_case,
      command = 'setlocal filetype=' .. filetype,
    })
  end
end
