" XE is known by its ending, or by a first line such as #!/usr/bin/env xe.
autocmd BufRead,BufNewFile *.xe setlocal filetype=xe
autocmd BufRead * if getline(1) =~# '^#!.*[/ ]xe\%(\s\|$\)' | setlocal filetype=xe | endif
