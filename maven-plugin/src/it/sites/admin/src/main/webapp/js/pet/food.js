cc.module("pet.food").defines(function () {
  this.name = "fish";
});
