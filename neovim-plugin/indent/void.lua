require('pl0.indent').attach()
