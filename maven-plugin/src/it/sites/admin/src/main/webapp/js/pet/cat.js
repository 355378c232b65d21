cc.module("pet.cat").requires("pet.food").defines(function () {
  out.push("cat eats " + pet.food.name);
});
