import bonesis

bonesis.settings["quiet"] = True
synthesis = bonesis.BoNesis(bonesis.InfluenceGraph.complete("xy", 1), {"rest": {"x": 1, "y": 0}})
synthesis.fixed(~synthesis.obs("rest"))
states = [{"x": x, "y": y} for x in (0, 1) for y in (0, 1)]
print(sorted(str([sorted(network(state).items()) for state in states]) for network in synthesis.boolean_networks()))
