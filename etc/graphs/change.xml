<!--
  Maps where, when and how much a stack has changed. The baseline is past, or season for farmland.

  gpt change.xml -Pinput=stack.dim -Pbaseline=past -Poutput=change.dim
-->
<graph id="change">
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <sources/>
    <parameters>
      <file>${input}</file>
    </parameters>
  </node>
  <node id="MoIS-Change">
    <operator>MoIS-Change</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters>
      <baseline>${baseline}</baseline>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="MoIS-Change"/>
    </sources>
    <parameters>
      <file>${output}</file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Maps where, when and how much a stack has changed.</Description>
    <node id="Read">
      <displayPosition x="20.0" y="60.0"/>
    </node>
    <node id="MoIS-Change">
      <displayPosition x="110.0" y="60.0"/>
    </node>
    <node id="Write">
      <displayPosition x="227.0" y="60.0"/>
    </node>
  </applicationData>
</graph>
