<!--
  Applies a saved model to a stack with the same bands, without fitting.

  gpt apply-model.xml -Pinput=tile.dim -PmodelFile=model.json -Poutput=factors.dim
-->
<graph id="apply-model">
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
      <modelFile>${modelFile}</modelFile>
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
    <Description>Applies a saved model to a stack with the same bands, without fitting.</Description>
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
