import htm from "htm";

out.push(htm.bind((tag) => tag)`<total/>`);
