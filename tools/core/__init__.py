"""What every calculator is made of: typed inputs, expressions and the calculation record."""
