#!/usr/bin/env bats
# Installing as a teacher would, from a tarball and from a clone, and then doing without the source.
# bats file_tags=tools, no-sanitizer

load ../helpers

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    PATH=${PATH#"$XE_BIN":}
    unset BIN BUILD TESTS
    needs git mandoc rustc tcc
    export CC=tcc CFLAGS= # installing is under test here, so the quickest compiler will do
}

# Uses the xe on PATH: runs a program in each language, compiles one, and grades a lab.
try_everything() {
    echo 'print(6 * 7)' >a.xe
    echo 'entry main() { println(6 * 7) return 0 }' >a.xel
    echo '<program><print>42</print></program>' >a.xml
    same "$(xe a.xe && xe a.xel && xe a.xml)" $'42\n42\n42'
    xe compile a.xe -o native
    same "$(./native)" 42
    rm -rf lab
    xe lab start lexer lab
    [ -f lab/docs/formats.md ]
    (cd lab && run -1 xe lab check && contains "$output" 'Part 1')
    xe lab check lexer -- xe-lex
}

@test "from a tarball: staged, moved, and reached through a link" {
    git clone -q "file://$ROOT" packer
    make -s -C packer dist
    name=xe-$("$XE_BIN/xe" --version | cut -d ' ' -f 2)
    same "$(tar -t -z -f "packer/$name.tar.gz" | cut -d / -f 1 | sort -u)" "$name"
    tar -x -z -f "packer/$name.tar.gz"
    make -s -C "$name" install DESTDIR="$PWD/staged here" PREFIX=/opt/xe

    # What has been built since must not get into a tarball made from this one.
    make -s -C "$name" dist
    diff <(tar -t -z -f "packer/$name.tar.gz" | sort) <(tar -t -z -f "$name/$name.tar.gz" | sort)

    mv 'staged here/opt/xe' moved
    rm -rf packer "$name" 'staged here'
    mkdir links
    ln -s ../moved/bin/xe links/xe
    PATH=$PWD/links:$PATH try_everything
    for page in man1/xe{,-lex,-parse,-check,-run,-rust}.1 man5/xe-formats.5; do
        contains "$(mandoc "moved/share/man/$page")" xe
    done
    ls moved/share/{bash-completion/completions/xe,zsh/site-functions/_xe,xe/editors/vim/syntax/xe.vim}
}

@test "from a clone, by make install and by xe install; uninstall leaves what is not ours" {
    git clone -q "file://$ROOT" source
    (umask 077 && make -s -C source install PREFIX="$PWD/prefix")
    same "$(find prefix ! -perm -044)" ''
    source/bin/xe install --to tools

    cp -R prefix other
    touch other/bin/mine other/share/xe/course/notes
    make -s -C source uninstall PREFIX="$PWD/other"
    same "$(find other -type f | sort | xargs)" 'other/bin/mine other/share/xe/course/notes'

    rm -rf source
    PATH=$PWD/prefix/bin:$PATH try_everything
    rm -rf prefix
    PATH=$PWD/tools:$PATH try_everything
}
