<!-- Names and texts that mean something to an assembler: */ /* # // ; "quotes" and a backslash \ -->
<program>
    <function name="main"><print>"; .abort \000 */ /* # // %s é \</print></function>
    <function name="x0"><print>a register</print></function>
    <function name="v1"><print>a vector</print></function>
    <function name="LP64"><print>a macro, and a trigraph: ??/
</print></function>
    <function name="a b"><print>space</print></function>
    <function name="a_b"><print>underscore</print></function>
    <function name="1f"><print>a local label</print></function>
    <function name=".Lsite"><print>one of ours</print></function>
    <function name="free_object&#10;.abort"><set var="/*&#10;"><int>0</int></set><div><int>1</int><get var="/*&#10;" /></div></function>
    <call name="main" /><call name="x0" /><call name="v1" /><call name="LP64" /><call name="a b" /><call name="a_b" /><call name="1f" /><call name=".Lsite" />
    <print>a comment must not go on to the next line</print><print>\
</print>
    <call name="free_object&#10;.abort" />
</program>
