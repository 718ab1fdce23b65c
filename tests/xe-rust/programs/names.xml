<!-- Any text is a name here, and a jump may leave a <try>. -->
<program>
    <function name="1 */ &quot;"><set var=""><int>1</int></set><set var="_"><get var=""/></set></function>
    <function name="Ok"><try><do><continue/></do><catch><special name="error"/></catch></try></function>
    <set var="value">a longer string</set>
    <set var="error"><call name="1 */ &quot;"/></set>
    <loop end="3">
        <try>
            <do>
                <set var="value"><add><get var="value"/><special name="iteration"/></add></set>
                <if><condition><special name="iteration"/></condition><then><continue/></then></if>
                <try><do><throw><get var="value"/></throw></do><catch><div><true/><null/></div></catch></try>
            </do>
            <catch><print><special name="error"/><get var="error"/></print></catch>
        </try>
    </loop>
    <print><get var="value"/><call name="Ok"/></print>
    <throw>the&#27;end</throw>
</program>
