<!-- Specials as variables, as parameters, and through the chain. -->
<program>
  <function name="second"><special name="child:1"/></function>
  <print><call name="second"><print>one</print>two<print>three</print></call></print>
  <print><call name="second" child:1="attribute">a<print>evaluated</print></call></print>
  <function name="inner"><join><special name="iteration"/><special name="condition"/><special name="child:0"/><special name="name"/></join></function>
  <function name="middle"><call name="inner"/></function>
  <loop start="7" end="8">
    <if>
      <condition><false/></condition><then/>
      <elif><condition>own</condition><then><print><call name="middle">passed</call></print></then></elif>
    </if>
  </loop>
  <function name="read"><try><do><special><special name="child:0"/></special></do><catch><special name="error"/></catch></try></function>
  <print><call name="read">child_count<null/></call></print>
  <print><call name="read">child:01<null/></call></print>
  <print><call name="read" child_count="mine">child_count</call></print>
  <print><call name="read">iteration</call></print>
</program>
