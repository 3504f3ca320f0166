"""Linear programs solved to Quad accuracy, with each answer checked exactly."""
