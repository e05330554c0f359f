<!--
  Factorises a stack. On a large scene this is faster than calling the operator itself, where gpt computes each tile
  twice.

  gpt factorise.xml -Pinput=stack.dim -Pbands=VV -Prank=3 -Poutput=factors.dim
-->
<graph id="factorise">
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <sources/>
    <parameters>
      <file>${input}</file>
    </parameters>
  </node>
  <node id="MoIS-NMF">
    <operator>MoIS-NMF</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters>
      <sourceBandNames>${bands}</sourceBandNames>
      <rank>${rank}</rank>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="MoIS-NMF"/>
    </sources>
    <parameters>
      <file>${output}</file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Factorises a stack.</Description>
    <node id="Read">
      <displayPosition x="20.0" y="60.0"/>
    </node>
    <node id="MoIS-NMF">
      <displayPosition x="110.0" y="60.0"/>
    </node>
    <node id="Write">
      <displayPosition x="206.0" y="60.0"/>
    </node>
  </applicationData>
</graph>
