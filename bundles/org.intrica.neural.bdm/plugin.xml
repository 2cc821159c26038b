<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.intrica.api.models">
    <model id="mlp" name="Multilayer perceptron" class="org.intrica.neural.bdm.Perceptron"
           checkWith="units=4,steps=2,batch=4,inner-folds=2">
      <definition>Rectified dense layers with dropout, on the 1,100 beta log ratios of a BDM series or on the series itself. Folds within the training fold choose among the listed settings, and choose the threshold with the best F1.</definition>
      <reference label="Iapascurta 2022" doi="10.25088/ComplexSystems.31.4.389">Iapascurta V (2022). Combining
        algorithmic information dynamics concepts and machine learning for electroencephalography analysis: what can we
        get? Complex Systems 31(4), 389-413.</reference>
    </model>
    <model id="lenet" name="LeNet" class="org.intrica.neural.bdm.LeNet"
           checkWith="points=16,remove=2,filters=2,2,units=4,steps=2,batch=4">
      <definition>A convolutional network on the Gramian angular fields of 15 s pieces of a BDM series. Training also sees each field with rows deleted by minimal information loss. A recording's score is the mean over its fields.</definition>
      <reference label="Iapascurta 2022" doi="10.25088/ComplexSystems.31.4.389">Iapascurta V (2022). Combining
        algorithmic information dynamics concepts and machine learning for electroencephalography analysis: what can we
        get? Complex Systems 31(4), 389-413.</reference>
    </model>
  </extension>
</plugin>
