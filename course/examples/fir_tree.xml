<!-- Draw a tree. Multiplying a string repeats it, and every element gives a value. -->
<program>
  <function name="row">
    <set var="reach"><special name="child:0"/></set>
    <print>
      <mul><space/><sub><int>5</int><get var="reach"/></sub></mul>
      <mul>
        <special name="ink"/>
        <add><get var="reach"/><int>1</int><get var="reach"/></add>
      </mul>
    </print>
  </function>

  <loop end="6">
    <call name="row" ink="*"><special name="iteration"/></call>
  </loop>
  <call name="row" ink="|"><int>0</int></call>
</program>
