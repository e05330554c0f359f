<!--
  Despeckles a stack. The result has the bands of the input, with their names, units and stack metadata.

  gpt despeckle.xml -Pinput=stack.dim -Poutput=despeckled.dim
-->
<graph id="despeckle">
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <sources/>
    <parameters>
      <file>${input}</file>
    </parameters>
  </node>
  <node id="MoIS-Despeckle">
    <operator>MoIS-Despeckle</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters/>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="MoIS-Despeckle"/>
    </sources>
    <parameters>
      <file>${output}</file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Despeckles a stack.</Description>
    <node id="Read">
      <displayPosition x="20.0" y="60.0"/>
    </node>
    <node id="MoIS-Despeckle">
      <displayPosition x="110.0" y="60.0"/>
    </node>
    <node id="Write">
      <displayPosition x="248.0" y="60.0"/>
    </node>
  </applicationData>
</graph>
