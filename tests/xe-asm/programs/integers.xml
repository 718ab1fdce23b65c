<!-- The operators on ints at the edges of a small box and of 64 bits, with and without known types. -->
<program>
    <function name="untyped">
        <try><do><print><add><special name="child:0" /><special name="child:1" /></add></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><sub><special name="child:0" /><special name="child:1" /></sub></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><mul><special name="child:0" /><special name="child:1" /></mul></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><div><special name="child:0" /><special name="child:1" /></div></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><mod><special name="child:0" /><special name="child:1" /></mod></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><eq><special name="child:0" /><special name="child:1" /></eq></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><ne><special name="child:0" /><special name="child:1" /></ne></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><lt><special name="child:0" /><special name="child:1" /></lt></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><le><special name="child:0" /><special name="child:1" /></le></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><gt><special name="child:0" /><special name="child:1" /></gt></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><ge><special name="child:0" /><special name="child:1" /></ge></print></do><catch><print><special name="error" /></print></catch></try>
    </function>
    <function name="typed">
        <try><do><print><add><int><special name="child:0" /></int><int><special name="child:1" /></int></add></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><sub><int><special name="child:0" /></int><int><special name="child:1" /></int></sub></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><mul><int><special name="child:0" /></int><int><special name="child:1" /></int></mul></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><div><int><special name="child:0" /></int><int><special name="child:1" /></int></div></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><mod><int><special name="child:0" /></int><int><special name="child:1" /></int></mod></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><eq><int><special name="child:0" /></int><int><special name="child:1" /></int></eq></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><ne><int><special name="child:0" /></int><int><special name="child:1" /></int></ne></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><lt><int><special name="child:0" /></int><int><special name="child:1" /></int></lt></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><le><int><special name="child:0" /></int><int><special name="child:1" /></int></le></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><gt><int><special name="child:0" /></int><int><special name="child:1" /></int></gt></print></do><catch><print><special name="error" /></print></catch></try>
        <try><do><print><ge><int><special name="child:0" /></int><int><special name="child:1" /></int></ge></print></do><catch><print><special name="error" /></print></catch></try>
    </function>
    <function name="both">
        <call name="untyped"><special name="child:0" /><special name="child:1" /></call>
        <call name="typed"><special name="child:0" /><special name="child:1" /></call>
    </function>
    <function name="with_each">
        <call name="both"><special name="child:0" /><int>0</int></call>
        <call name="both"><special name="child:0" /><int>1</int></call>
        <call name="both"><special name="child:0" /><int>-1</int></call>
        <call name="both"><special name="child:0" /><int>-7</int></call>
        <call name="both"><special name="child:0" /><int>140737488355327</int></call>
        <call name="both"><special name="child:0" /><int>140737488355328</int></call>
        <call name="both"><special name="child:0" /><int>-140737488355328</int></call>
        <call name="both"><special name="child:0" /><int>-140737488355329</int></call>
        <call name="both"><special name="child:0" /><int>3037000500</int></call>
        <call name="both"><special name="child:0" /><int>9223372036854775807</int></call>
        <call name="both"><special name="child:0" /><int>-9223372036854775808</int></call>
        <call name="both"><special name="child:0" /><float>2.5</float></call>
        <call name="both"><special name="child:0" /><null /></call>
    </function>
    <call name="with_each"><int>0</int></call>
    <call name="with_each"><int>1</int></call>
    <call name="with_each"><int>-1</int></call>
    <call name="with_each"><int>-7</int></call>
    <call name="with_each"><int>140737488355327</int></call>
    <call name="with_each"><int>140737488355328</int></call>
    <call name="with_each"><int>-140737488355328</int></call>
    <call name="with_each"><int>-140737488355329</int></call>
    <call name="with_each"><int>3037000500</int></call>
    <call name="with_each"><int>9223372036854775807</int></call>
    <call name="with_each"><int>-9223372036854775808</int></call>
    <call name="with_each"><float>2.5</float></call>
    <call name="with_each"><null /></call>
</program>
