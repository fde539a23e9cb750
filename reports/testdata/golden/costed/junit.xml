<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="pinsgrade" tests="12" failures="5" errors="0" skipped="1" time="1.500">
 <testsuite name="lex" tests="4" failures="1" errors="0" skipped="0" time="0">
  <testcase classname="lex" name="keywords" time="0">
   <failure type="partial" message="every token&#39;s end column is 1 too high">cause     2.5 points, 1 case: every token&#39;s end column is 1 too high&#xA;case      keywords: token 1 ends at 1.4, not at 1.3&#xA;program     1 | fun var&#xA;              | ^~~&#xA;expected    ▸ | [1.1-1.3] FUN fun&#xA;              | [1.5-1.7] VAR var&#xA;found       ▸ | [1.1-1.4] FUN fun&#xA;              | [1.5-1.8] VAR var&#xA;rule      lex.position: A token ends at its last character.&#xA;explain   pinsgrade explain keywords --submission . --phase lex&#xA;</failure>
  </testcase>
  <testcase classname="lex" name="operators" time="0"></testcase>
  <testcase classname="lex" name="comments" time="0"></testcase>
  <testcase classname="lex" name="hidden case 1" time="0"></testcase>
 </testsuite>
 <testsuite name="parse" tests="4" failures="1" errors="0" skipped="1" time="0">
  <testcase classname="parse" name="subtraction" time="0"></testcase>
  <testcase classname="parse" name="empty-call" time="0">
   <failure type="crash" message="NullPointerException in SynAn.parseArgs">cause     27.78 points, 3 cases: NullPointerException in SynAn.parseArgs&#xA;case      empty-call, cut down: crashed: java.lang.NullPointerException&#xA;program     1 | fun main() = f()&#xA;later     2 cases in run&#xA;explain   pinsgrade explain empty-call --submission . --phase parse&#xA;</failure>
  </testcase>
  <testcase classname="parse" name="nested-let" time="0"></testcase>
  <testcase classname="parse" name="spans" time="0">
   <skipped message="the course does not score it"></skipped>
  </testcase>
 </testsuite>
 <testsuite name="run" tests="4" failures="3" errors="0" skipped="0" time="0">
  <testcase classname="run" name="echo" time="0"></testcase>
  <testcase classname="run" name="loop" time="0">
   <failure type="crash" message="crashed">lost to a cause in parse: NullPointerException in SynAn.parseArgs&#xA;</failure>
  </testcase>
  <testcase classname="run" name="recursion" time="0">
   <failure type="crash" message="crashed">lost to a cause in parse: NullPointerException in SynAn.parseArgs&#xA;</failure>
  </testcase>
  <testcase classname="run" name="hidden case 1" time="0">
   <failure type="fail" message="fail: the case is counted but not shown">lost to a cause in parse: hidden cases, which are counted but not shown&#xA;</failure>
  </testcase>
 </testsuite>
</testsuites>
