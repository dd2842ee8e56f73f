---Each language's extension, by its file type, which is also its language id.
---@type table<string, string>
return { reckon = 'rk', ael = 'ael', lambda = 'lambda', printly = 'printly', tapdigit = 'tapdigit' }
