<!--
  Puts map-projected products on the grid of the first and factorises the stack. Nearest-neighbour resampling keeps
  the statistics of the speckle.

  gpt stack-mois.xml -Pinputs=a.dim,b.dim,c.dim,d.dim -Pbands=VV -Prank=3 -Poutput=factors.dim
-->
<graph id="stack-mois">
  <version>1.0</version>
  <node id="ProductSet-Reader">
    <operator>ProductSet-Reader</operator>
    <sources/>
    <parameters>
      <fileList>${inputs}</fileList>
    </parameters>
  </node>
  <node id="CreateStack">
    <operator>CreateStack</operator>
    <sources>
      <sourceProduct refid="ProductSet-Reader"/>
    </sources>
    <parameters>
      <extent>Master</extent>
      <resamplingType>NEAREST_NEIGHBOUR</resamplingType>
      <initialOffsetMethod>Product Geolocation</initialOffsetMethod>
    </parameters>
  </node>
  <node id="MoIS-NMF">
    <operator>MoIS-NMF</operator>
    <sources>
      <sourceProduct refid="CreateStack"/>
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
    <Description>Puts map-projected products on the grid of the first and factorises the stack.</Description>
    <node id="ProductSet-Reader">
      <displayPosition x="20.0" y="60.0"/>
    </node>
    <node id="CreateStack">
      <displayPosition x="179.0" y="60.0"/>
    </node>
    <node id="MoIS-NMF">
      <displayPosition x="296.0" y="60.0"/>
    </node>
    <node id="Write">
      <displayPosition x="392.0" y="60.0"/>
    </node>
  </applicationData>
</graph>
