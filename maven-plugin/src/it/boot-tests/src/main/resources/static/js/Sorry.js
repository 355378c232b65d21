var sorry = 1;
