<!-- Pay out each amount that is typed, until an empty line. An error that the program throws and
     one that <int> raises both end up in the same <catch>. -->
<program>
  <function name="withdraw">
    <set var="left"><sub><special name="child:0"/><special name="child:1"/></sub></set>
    <if>
      <condition><lt><get var="left"/><int>0</int></lt></condition>
      <then><throw>You are<space/><neg><get var="left"/></neg><space/>short</throw></then>
    </if>
    <get var="left"/>
  </function>

  <set var="balance"><int>100</int></set>
  <loop>
    <set var="line"><readline/></set>
    <if>
      <condition><ne><get var="line"/><string/></ne></condition>
      <then>
        <try>
          <do>
            <set var="balance">
              <call name="withdraw"><get var="balance"/><int><get var="line"/></int></call>
            </set>
            <print>Paid<space/><get var="line"/></print>
          </do>
          <catch><print>Refused:<space/><special name="error"/></print></catch>
        </try>
        <!-- A <return> in here would leave only the <then>, so skip the one below instead. -->
        <continue/>
      </then>
    </if>
    <return/>
  </loop>
  <print>Balance:<space/><get var="balance"/></print>
</program>
