export const modal = (attributes = '', id = 'm') => `<button data-x-toggle="modal" data-x-target="#${id}">Open</button>
<dialog id="${id}" class="Modal" ${attributes}><div class="ModalDialog">
  <div class="ModalHeader"><h2 class="ModalHeader__title">Title</h2></div>
  <div class="ModalBody"><button data-x-dismiss="modal">Close</button></div>
</div></dialog>`;
