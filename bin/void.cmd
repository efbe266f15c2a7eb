@"%~dp0pl0.cmd" void %*
