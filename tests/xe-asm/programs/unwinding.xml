<!-- Errors that pass through calls which own texts: a throw, a failed operation and the depth. -->
<program>
    <function name="down">
        <set var="mine"><string>level <special name="child:0" /></string></set>
        <set var="half"><div><special name="child:0" /><float>2</float></div></set>
        <if>
            <condition><eq><special name="child:0" /><int>0</int></eq></condition>
            <then><throw><string>bottom of <get var="mine" /></string></throw></then>
        </if>
        <if>
            <condition><eq><special name="child:0" /><int>100</int></eq></condition>
            <then><sub><get var="mine" /><get var="mine" /></sub></then>
        </if>
        <call name="down"><sub><special name="child:0" /><int>1</int></sub><get var="mine" /></call>
        <print><get var="mine" /><get var="half" /></print>
    </function>
    <function name="attempt">
        <set var="kept"><string>from <special name="child:0" /></string></set>
        <set var="scale"><mul><float><special name="child:0" /></float><float>1.5</float></mul></set>
        <try>
            <do><call name="down"><special name="child:0" /></call></do>
            <catch><print><join><get var="kept" /><get var="scale" /><special name="error" /></join></print></catch>
        </try>
    </function>
    <loop end="3">
        <call name="attempt"><special name="iteration" /></call>
        <call name="attempt"><int>105</int></call>
        <call name="attempt"><int>-1</int></call>
    </loop>
</program>
