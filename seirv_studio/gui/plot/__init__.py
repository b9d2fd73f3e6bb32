"""Drawing figures: live with pyqtgraph, and on paper."""
