var out = ["base"];
