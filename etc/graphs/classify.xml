<!--
  Trains a random forest on the despeckled factors of a stack and classifies it. The stack must hold one vector
  container of training polygons for each class.

  gpt classify.xml -Pinput=stack.dim -Prank=3 -Poutput=classes.dim
-->
<graph id="classify">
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
  <node id="Random-Forest-Classifier">
    <operator>Random-Forest-Classifier</operator>
    <sources>
      <sourceProduct refid="MoIS-NMF"/>
    </sources>
    <parameters>
      <treeCount>50</treeCount>
      <numTrainSamples>5000</numTrainSamples>
      <doLoadClassifier>false</doLoadClassifier>
      <doClassValQuantization>true</doClassValQuantization>
      <minClassValue>0.0</minClassValue>
      <classValStepSize>5.0</classValStepSize>
      <classLevels>101</classLevels>
      <trainOnRaster>false</trainOnRaster>
      <evaluateClassifier>false</evaluateClassifier>
      <evaluateFeaturePowerSet>false</evaluateFeaturePowerSet>
      <minPowerSetSize>2</minPowerSetSize>
      <maxPowerSetSize>7</maxPowerSetSize>
      <savedClassifierName>snap-nmf</savedClassifierName>
      <labelSource>VectorNodeName</labelSource>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="Random-Forest-Classifier"/>
    </sources>
    <parameters>
      <file>${output}</file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Trains a random forest on the despeckled factors of a stack and classifies it.</Description>
    <node id="Read">
      <displayPosition x="20.0" y="60.0"/>
    </node>
    <node id="MoIS-NMF">
      <displayPosition x="110.0" y="60.0"/>
    </node>
    <node id="Random-Forest-Classifier">
      <displayPosition x="206.0" y="60.0"/>
    </node>
    <node id="Write">
      <displayPosition x="414.0" y="60.0"/>
    </node>
  </applicationData>
</graph>
