"""Each table entry and each polynomial, against the function that it stands for."""
