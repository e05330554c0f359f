<!--
  Makes an unsupervised land-cover map from the despeckled factors of a stack.

  gpt land-cover.xml -Pinput=stack.dim -Prank=3 -PclusterCount=5 -Poutput=map.dim
-->
<graph id="land-cover">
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
      <rank>${rank}</rank>
      <despeckle>true</despeckle>
    </parameters>
  </node>
  <node id="GeoNMF">
    <operator>GeoNMF</operator>
    <sources>
      <sourceProduct refid="MoIS-NMF"/>
    </sources>
    <parameters>
      <clusterCount>${clusterCount}</clusterCount>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="GeoNMF"/>
    </sources>
    <parameters>
      <file>${output}</file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Makes an unsupervised land-cover map from the despeckled factors of a stack.</Description>
    <node id="Read">
      <displayPosition x="20.0" y="60.0"/>
    </node>
    <node id="MoIS-NMF">
      <displayPosition x="110.0" y="60.0"/>
    </node>
    <node id="GeoNMF">
      <displayPosition x="206.0" y="60.0"/>
    </node>
    <node id="Write">
      <displayPosition x="296.0" y="60.0"/>
    </node>
  </applicationData>
</graph>
