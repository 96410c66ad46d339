<?xml version='1.0' encoding='utf-8'?>
<testsuites name="crcc-spec" tests="12" failures="0" errors="0" skipped="3">
  <testsuite name="crcc-spec" timestamp="2026-12-23T06:58:19" tests="3" failures="0" errors="0" skipped="3">
    <properties>
      <property name="Verdict" value="PASSES A NARROWED RUN: 9 cases passed." />
      <property name="Limit of this run" value="Only these operations were examined: ttv_haircut. Generated cases for each operation: 0, where a full run has 100." />
      <property name="Candidate" value="crcc-spec reference, version 0.1.0" />
      <property name="Via" value="built in" />
      <property name="Suite" value="crcc-spec 0.1.0" />
      <property name="Suite digest" value="sha256:0496597c220bd9b98de018b1b2192f930b239fedb4babf569cdf912c99dbf8d7" />
      <property name="Finished" value="2026-12-23 06:58:19 UTC" />
      <property name="Scope" value="narrowed; 9 written cases and 0 generated" />
      <property name="Tolerance" value="less than COP 0.01 for each rounded term" />
      <property name="Known failures" value="none" />
      <property name="Seed" value="0" />
      <property name="Repeat" value="crcc-spec run --operation ttv_haircut --generated 0 --seed 0" />
      <property name="Readings followed" value="haircut-order=as-listed (adopted, so required)" />
      <property name="Article 4.5.3.14" value="passed 9, failed 0" />
      <property name="Notice" value="crcc-spec is independent of the CRCC. This report is no legal advice." />
    </properties>
    <testcase classname="crcc-spec" name="Verdict">
      <skipped message="PASSES A NARROWED RUN: 9 cases passed.">PASSES A NARROWED RUN: 9 cases passed.
Only these operations were examined: ttv_haircut.
Generated cases for each operation: 0, where a full run has 100.</skipped>
    </testcase>
    <testcase classname="crcc-spec" name="Limit of this run: Only these operations were examined: ttv_haircut.">
      <skipped message="Only these operations were examined: ttv_haircut.">Only these operations were examined: ttv_haircut.</skipped>
    </testcase>
    <testcase classname="crcc-spec" name="Limit of this run: Generated cases for each operation: 0, where a full run has 100.">
      <skipped message="Generated cases for each operation: 0, where a full run has 100.">Generated cases for each operation: 0, where a full run has 100.</skipped>
    </testcase>
  </testsuite>
  <testsuite name="Article 4.5.3.14" tests="9" failures="0" errors="0" skipped="0">
    <testcase classname="Article 4.5.3.14" name="La Fluctuación Total pasa al Haircut sin cambio alguno · BCOLOMBIA [4.5.3.14/ttv_haircut/f272400b72a3]" file="features/parte-4/4.5.3.14.feature" line="26" />
    <testcase classname="Article 4.5.3.14" name="La Fluctuación Total pasa al Haircut sin cambio alguno · ISA y PFBCOLOM [4.5.3.14/ttv_haircut/363b071d7254]" file="features/parte-4/4.5.3.14.feature" line="27" />
    <testcase classname="Article 4.5.3.14" name="La Fluctuación Total pasa al Haircut sin cambio alguno · Sin fluctuación no hay descuento [4.5.3.14/ttv_haircut/fd3ef8598204]" file="features/parte-4/4.5.3.14.feature" line="28" />
    <testcase classname="Article 4.5.3.14" name="La Fluctuación Total pasa al Haircut sin cambio alguno · Una fluctuación mínima no se desprecia [4.5.3.14/ttv_haircut/6ad3b6f038df]" file="features/parte-4/4.5.3.14.feature" line="29" />
    <testcase classname="Article 4.5.3.14" name="La Fluctuación Total pasa al Haircut sin cambio alguno · No se redondea [4.5.3.14/ttv_haircut/5b0b2504cc45]" file="features/parte-4/4.5.3.14.feature" line="30" />
    <testcase classname="Article 4.5.3.14" name="La Fluctuación Total pasa al Haircut sin cambio alguno · Muy alta: no hay tope [4.5.3.14/ttv_haircut/cf8465352b92]" file="features/parte-4/4.5.3.14.feature" line="31" />
    <testcase classname="Article 4.5.3.14" name="La Fluctuación Total pasa al Haircut sin cambio alguno · La máxima, que el boletín da a algunos Activos [4.5.3.14/ttv_haircut/b7acea0ef71b]" file="features/parte-4/4.5.3.14.feature" line="32" />
    <testcase classname="Article 4.5.3.14" name="La TTV con la fórmula larga · BCOLOMBIA [4.5.3.14/ttv_haircut/aad9b76c4858]" file="features/parte-4/4.5.3.14.feature" line="50" />
    <testcase classname="Article 4.5.3.14" name="La TTV con la fórmula larga · Muy alta: el Haircut aún no llega a 100 % [4.5.3.14/ttv_haircut/e0e15d974514]" file="features/parte-4/4.5.3.14.feature" line="51" />
  </testsuite>
</testsuites>
