rain :- &problog("0.3").
hose :- &problog("0.5").
wet :- rain.
wet :- hose.
&evidence(wet,true).
&query(rain).
