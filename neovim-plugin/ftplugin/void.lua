vim.bo.commentstring = '; %s'
require('pl0.buffer').set_up()
