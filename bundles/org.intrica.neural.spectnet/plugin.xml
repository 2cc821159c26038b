<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.intrica.api.models">
    <model id="spectnet" name="SpectNet" class="org.intrica.neural.spectnet.SpectNet"
           checkWith="channels=C3,C4,steps=2,batch=4">
      <definition>A convolutional network on spectrogram frames, with four hidden layers and pooling along time only, so that it finds bursts at given frequencies whenever they occur. The paper does not give its layers' sizes; these are Intrica's.</definition>
      <reference label="Ruffini, Ibañez, Castellano et al. 2019" doi="10.3389/fneur.2019.00806">Ruffini G, Ibañez D, Castellano M, Dubreuil-Vall L, Soria-Frisch A, Postuma R, Gagnon J-F, Montplaisir J (2019). Deep learning with EEG spectrograms in rapid eye movement behavior disorder. Frontiers in Neurology 10, 806.</reference>
    </model>
    <model id="lstm" name="Stacked LSTM network" class="org.intrica.neural.spectnet.RecurrentNet$Lstm"
           checkWith="channels=C3,C4,cells=2,units=4,steps=2,batch=4">
      <definition>Stacked long short-term memory cells that read a spectrogram frame second by second.</definition>
      <reference label="Ruffini, Ibañez, Castellano et al. 2019" doi="10.3389/fneur.2019.00806">Ruffini G, Ibañez D, Castellano M, Dubreuil-Vall L, Soria-Frisch A, Postuma R, Gagnon J-F, Montplaisir J (2019). Deep learning with EEG spectrograms in rapid eye movement behavior disorder. Frontiers in Neurology 10, 806.</reference>
    </model>
    <model id="gru" name="Stacked GRU network" class="org.intrica.neural.spectnet.RecurrentNet$Gru"
           checkWith="channels=C3,C4,cells=2,units=4,steps=2,batch=4">
      <definition>Stacked gated recurrent units that read a spectrogram frame second by second.</definition>
      <reference label="Ruffini, Ibañez, Castellano et al. 2019" doi="10.3389/fneur.2019.00806">Ruffini G, Ibañez D, Castellano M, Dubreuil-Vall L, Soria-Frisch A, Postuma R, Gagnon J-F, Montplaisir J (2019). Deep learning with EEG spectrograms in rapid eye movement behavior disorder. Frontiers in Neurology 10, 806.</reference>
    </model>
    <model id="shallow" name="Shallow network" class="org.intrica.neural.spectnet.ShallowNet"
           checkWith="channels=C3,C4,steps=2,batch=4">
      <definition>One hidden layer on all numbers of a spectrogram frame: the baseline for the deep networks, which has to learn each moment of a frame separately.</definition>
      <reference label="Ruffini, Ibañez, Castellano et al. 2019" doi="10.3389/fneur.2019.00806">Ruffini G, Ibañez D, Castellano M, Dubreuil-Vall L, Soria-Frisch A, Postuma R, Gagnon J-F, Montplaisir J (2019). Deep learning with EEG spectrograms in rapid eye movement behavior disorder. Frontiers in Neurology 10, 806.</reference>
    </model>
  </extension>
</plugin>
