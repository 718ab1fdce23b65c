<program>
  <function name="half"><div><special name="child:0"/><int>2</int></div></function>
  <print newline="no">half:</print>
  <call name="half">8</call>
</program>
