<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="pinsgrade" tests="12" failures="5" errors="0" skipped="1" time="1.500">
 <testsuite name="lex" tests="4" failures="3" errors="0" skipped="0" time="0">
  <testcase classname="lex" name="keywords" time="0">
   <failure type="partial" message="every token&#39;s end column is 1 too high">case      keywords: token 1 ends at 1.4, not at 1.3&#xA;program     1 | fun var&#xA;              | ^~~&#xA;expected    ▸ | [1.1-1.3] FUN fun&#xA;              | [1.5-1.7] VAR var&#xA;found       ▸ | [1.1-1.4] FUN fun&#xA;              | [1.5-1.8] VAR var&#xA;rule      lex.position: A token ends at its last character.&#xA;repeat    pinsgrade --submission . --run &#39;^keywords$&#39;&#xA;</failure>
  </testcase>
  <testcase classname="lex" name="operators" time="0">
   <failure type="partial" message="every token&#39;s end column is 1 too high">every token&#39;s end column is 1 too high</failure>
  </testcase>
  <testcase classname="lex" name="comments" time="0"></testcase>
  <testcase classname="lex" name="hidden case 1" time="0">
   <failure type="partial" message="partial: the case is counted but not shown">partial: the case is counted but not shown</failure>
  </testcase>
 </testsuite>
 <testsuite name="parse" tests="4" failures="1" errors="0" skipped="1" time="0">
  <testcase classname="parse" name="subtraction" time="0">
   <failure type="fail" message="subtraction groups to the right">case      subtraction: the left operand is a constant, not a subtraction&#xA;program     1 | fun main() =&#xA;            2 |   7 - 2 - 1&#xA;              |   ^~~~~~~~~&#xA;expected      | BinExpr SUB&#xA;            ▸ |   BinExpr SUB&#xA;              |     AtomExpr 7&#xA;              |     AtomExpr 2&#xA;              |   AtomExpr 1&#xA;found         | BinExpr SUB&#xA;            ▸ |   AtomExpr 7&#xA;              |   BinExpr SUB&#xA;              |     AtomExpr 2&#xA;              |     AtomExpr 1&#xA;rule      syntax.associativity: Additive operators group to the left.&#xA;hint      Build the tree in a loop, with what is parsed so far on the left.&#xA;repeat    pinsgrade --submission . --run &#39;^subtraction$&#39;&#xA;</failure>
  </testcase>
  <testcase classname="parse" name="empty-call" time="0"></testcase>
  <testcase classname="parse" name="nested-let" time="0"></testcase>
  <testcase classname="parse" name="spans" time="0">
   <skipped message="the course does not score it"></skipped>
  </testcase>
 </testsuite>
 <testsuite name="run" tests="4" failures="1" errors="0" skipped="0" time="0">
  <testcase classname="run" name="echo" time="0"></testcase>
  <testcase classname="run" name="loop" time="0"></testcase>
  <testcase classname="run" name="recursion" time="0"></testcase>
  <testcase classname="run" name="hidden case 1" time="0">
   <failure type="fail" message="fail: the case is counted but not shown">fail: the case is counted but not shown</failure>
  </testcase>
 </testsuite>
</testsuites>
