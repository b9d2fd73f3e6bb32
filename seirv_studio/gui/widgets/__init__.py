"""Controls that every workspace uses."""
