"""A model is data: compartments, parameters and flows, and the equations that follow from them."""
