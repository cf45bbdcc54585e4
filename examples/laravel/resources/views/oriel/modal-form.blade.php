<dialog id="{{ $id }}" class="Modal" data-x-confirm-close="Discard your changes?" @if ($errors->getBag($id)->any()) data-x-open @endif>
  <form class="ModalDialog Form" method="post" action="{{ $action }}" data-x-enhance data-x-submit-once>
    @csrf
    <div class="ModalHeader"><h2 class="ModalHeader__title">{{ $title }}</h2></div>
    <div class="ModalBody">{{ $slot }}</div>
    <div class="ModalFooter">
      <div class="ModalFooter__actions">
        <button type="submit">Save</button>
        <button type="button" data-x-dismiss="modal">Cancel</button>
      </div>
    </div>
  </form>
</dialog>
