<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.intrica.api.models">
    <model id="esn" name="Echo state network" class="org.intrica.neural.esn.EchoStateNet"
           checkWith="channels=C3,C4,units=20">
      <definition>A fixed random recurrent network that reads spectrograms second by second. Only a linear read-out of its mean state in each frame is fitted, with a ridge penalty, so it is quick and needs no PyTorch.</definition>
      <reference label="Ruffini et al. 2016">Ruffini G, Ibañez D, Castellano M, Dunne S, Soria-Frisch A (2016). EEG-driven RNN classification for prognosis of neurodegeneration in at-risk patients. ICANN 2016, Barcelona.</reference>
    </model>
  </extension>
</plugin>
