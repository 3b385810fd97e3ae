import mpbn

network = mpbn.MPBooleanNetwork({"on": "!off", "off": "!on", "blink": "on & !blink"})
print(sorted(str(sorted(attractor.items())) for attractor in network.attractors()))
print(network.reachability({"on": 0, "off": 0, "blink": 0}, {"on": 1, "off": 0, "blink": 1}))
