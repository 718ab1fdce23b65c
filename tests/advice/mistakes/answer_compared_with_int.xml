<program>
  <set var="guess"><readline/></set>
  <if>
    <condition><eq><get var="guess"/><int>7</int></eq></condition>
    <then><print>Right</print></then>
  </if>
</program>
