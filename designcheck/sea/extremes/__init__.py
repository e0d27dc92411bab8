"""Return values of the significant wave from years of observations, by Goda's method."""
