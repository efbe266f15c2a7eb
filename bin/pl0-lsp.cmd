@"%~dp0pl0.cmd" lsp %*
