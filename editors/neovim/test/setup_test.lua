local function health(editor)
  editor:command('checkhealth reckon')
  return editor.lines
end

return function(test)
  test('a missing server gets one message and advice, and can be named later', function(editor)
    editor:start("require('reckon').setup({ cmd = { 'no-such-reckon', 'lsp' } })")
    editor:write('a.rk', { '1 + 1' })
    editor:command('edit b.rk | edit a.rk')
    editor:expect_text(editor.messages, 'Cannot find the program "no-such-reckon". See :checkhealth reckon')
    assert(select(2, editor:messages():gsub('Cannot find', '')) == 1, 'the message is repeated')
    editor:expect_text(health(editor), 'make install')

    editor:command('tabclose')
    editor:lua("require('reckon').setup({ cmd = { 'reckon', 'lsp' } })")
    editor:expect_rows({ '1 + 1 = 2' })
  end)

  test('health names the program and the running server', function(editor)
    editor:open('a.rk', { '1' })
    local report = health(editor)
    editor:expect_text(report, vim.trim(vim.fn.system({ 'reckon', '--version' })) .. ' at ' .. vim.fn.exepath('reckon'))
    editor:expect_text(report, 'The server is running, with 1 script.')
    local text = table.concat(report(editor), '\n')
    assert(not text:find('ERROR') and not text:find('WARNING'), text)
  end)

  test('settings and on_attach apply from the start', function(editor)
    editor:start([[require('reckon').setup({
      settings = { hintDigits = 2 },
      on_attach = function(client, bufnr) vim.b[bufnr].served_by = client.name end,
    })]])
    editor:open('a.rk', { '1 / 3' })
    editor:expect_text(editor.screen, ' 0.33\n')
    editor:expect_eval('b:served_by', 'reckon')
  end)

  test('a wrong option is named, and changes nothing', function(editor)
    editor:lua("require('reckon').setup({ cmd = 'reckon', settings = { inlineValues = false } })")
    editor:expect_text(editor.messages, "cmd must be a list such as { 'reckon', 'lsp' }.")
    editor:open('a.rk', { '1 + 1' })
    editor:expect_rows({ '1 + 1 = 2' })
  end)

  test('no global key is mapped', function(editor)
    local maps = 'map(["n", "i", "x", "o", "s", "c"], "map(nvim_get_keymap(v:val), {_, m -> m.lhs})")'
    editor:start('vim.g.loaded_reckon = true')
    local before = editor:eval(maps)
    editor:command('unlet g:loaded_reckon | runtime plugin/reckon.lua')
    editor:open('a.rk', { '1' })
    editor:command('Reckon run')
    editor:expect_eval(maps, before)
  end)

  test(':help finds the manual, whose tags are current', function(editor)
    editor:command('help reckon')
    editor:expect_eval('expand("%:t")', 'reckon.txt')
    editor:write('doc/reckon.txt', editor:lines())
    editor:command('helptags doc')
    editor:expect_eval('readfile("doc/tags")', vim.fn.readfile(vim.env.RECKON_PLUGIN .. '/doc/tags'))
  end)

  test('vim.lsp.config applies, and vim.lsp.enable adds no second client', function(editor)
    editor:start([[
      vim.lsp.config('reckon', {
        settings = { reckon = { hintDigits = 2 } },
        on_attach = function() vim.g.attached = (vim.g.attached or 0) + 1 end,
      })
      vim.lsp.enable('reckon')
    ]])
    editor:open('a.rk', { '1 / 3' })
    editor:expect_text(editor.screen, ' 0.33\n')
    editor:open('other/b.rk', { '2 / 3' })
    editor:expect_text(editor.screen, ' 0.67\n')
    editor:expect_eval('[g:attached, luaeval("#vim.lsp.get_clients()")]', { 2, 1 })
  end, 'nvim-0.11')

  test(':lsp restart keeps the values coming', function(editor)
    editor:open('a.rk', { '1 + 1' })
    editor:command('lsp restart')
    editor:expect_eval('luaeval("vim.tbl_map(function(c) return c.id end, vim.lsp.get_clients())")', { 2 })
    editor:type('A0<Esc>')
    editor:expect_rows({ '1 + 10 = 11' })
  end, 'nvim-0.12')
end
