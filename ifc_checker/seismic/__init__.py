"""The code's procedure: its loads on the structural model, and what they ask of storeys, floors and walls."""
