#!/usr/bin/env bats
# `xe fmt`: the layout that it gives, and how it treats files.

load ../helpers

@test "it tidies indentation and spacing, and keeps comments, empty lines and texts" {
    same "$(xe fmt - <<'END'
#!/usr/bin/env xe
function  f (a,b) :#sum
  if not(a>- b)and a [0]==[ 1 ] [0] :
          return -a- -b
          # still the branch
     # the function


# before the return
  return "a  #\"  ,b"+f( 1. ,- -2 )
items=[
1,   # one
      # two
   [2,
 3]
      ]
repeat(3)times:
	print( )
END
    )" '#!/usr/bin/env xe
function f(a, b):  #sum
    if not (a > -b) and a[0] == [1][0]:
        return -a - -b
        # still the branch
    # the function


    # before the return
    return "a  #\"  ,b" + f(1., - -2)
items = [
    1,  # one
    # two
    [2,
        3]
]
repeat (3) times:
    print()'
}

@test "it keeps a byte-order mark and each line's end, and ends the last line" {
    printf '\357\273\277x=1 \r\n \r\nprint( x )' >a.xe
    xe fmt a.xe
    printf '\357\273\277x = 1\r\n\r\nprint(x)\r\n' | cmp - a.xe
    : >empty.xe
    xe fmt empty.xe
    [ ! -s empty.xe ]
}

@test "--check only lists the files that would change" {
    echo 'x=1' >a.xe
    echo 'x = 1' >b.xe
    exits_with 1 '' xe fmt b.xe a.xe --check
    same "$(<out) $(<a.xe)" 'a.xe x=1'
    exits_with 0 '' xe fmt --check b.xe
}

@test "a file that cannot be formatted stays as it was, and the others are done" {
    echo 'x=(1' >bad.xe
    echo 'x=1' | tee other.xel >good.xe
    printf '\377\376x\0=\0001\0' >wide.xe
    exits_with 1 "expected ')'" xe fmt bad.xe missing.xe other.xel wide.xe . good.xe
    for reason in 'No such file' 'only XE' 'UTF-16' 'a folder'; do contains "$(<err)" "$reason"; done
    same "$(cat bad.xe other.xel good.xe | xargs)" 'x=(1 x=1 x = 1'
    exits_with 2 'name the files' xe fmt
}

@test "a failed write leaves the file as it was, and no other file" {
    mkdir folder
    seq 2000 | sed 's/^/x=/' | tee before >folder/a.xe
    exits_with 1 'cannot write' sh -c "trap '' XFSZ; ulimit -f 4; exec xe fmt folder/a.xe"
    cmp before folder/a.xe
    same "$(ls -A folder)" a.xe
}

@test "a script stays executable, and a link stays a link" {
    echo 'x=1' >script.xe
    chmod 750 script.xe
    ln -s script.xe link.xe
    xe fmt link.xe
    [ -L link.xe ]
    same "$(<script.xe) $(find script.xe -perm 750)" 'x = 1 script.xe'
}

@test "a file called fmt or lsp still runs" {
    echo 'print(input(""))' | tee lsp >fmt
    echo typed >answers
    same "$(xe fmt --input answers) $(xe lsp <answers)" 'typed typed'
}
